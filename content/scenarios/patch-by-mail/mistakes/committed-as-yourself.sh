# misses: credit-kept
# scores: 60%
git mailsplit -o"$HOME/mail" ~/mail/{{series}}.mbox
for patch in ~/mail/000?; do
  git apply --3way "$patch"
  git commit -m "$(sed -n 's/^Subject: \[.*\] //p' "$patch")"
done
git push
