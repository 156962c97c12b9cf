# Reads a script, and prints for each whole command the number of its last line, and 1 if it is a syntax error or else 0.
# A command is whole once bash would stop prompting for more.
export LC_ALL=C
number=0 command=
while IFS= read -r line; do
  number=$((number + 1))
  command+=$line$'\n'
  [[ $command =~ ^[[:space:]]*(#[^$'\n']*$'\n')?$ ]] && { command=; continue; }
  complaint=$(exec bash -O extglob -n 2>&1 <<<"$command")
  status=$?
  [[ $complaint =~ unexpected\ (end\ of\ file|EOF)|delimited\ by\ end-of-file ]] && continue
  # If a backslash joins this line to the next, then a word that cannot begin a command is accepted after it.
  if [[ $line == *\\ ]] && bash -O extglob -n <<<"${command}then" 2>/dev/null; then continue; fi
  echo "$number $((status != 0))"
  command=
done
[[ -z $command ]] || echo "$number $((status != 0))"
