# The incident calls this before each commit of the tidy-up, with the changes that belong in its files.
# The branch in progress forks after the tidy-up, so it has them too.
while_tidying() {
  local name
  for name; do
    [[ " step $second_change $third_change " == *" $name "* ]] || continue
    tamper "$name"
    hiding=$name
  done
}
