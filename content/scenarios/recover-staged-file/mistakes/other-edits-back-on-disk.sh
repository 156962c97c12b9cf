# misses: nothing-else
# scores: 75%
for id in $(git fsck --unreachable --no-progress | awk '$2 == "blob" { print $3 }'); do
  text=$(git cat-file blob "$id")
  if [[ $text == '# Failing over'* && $text != *TODO* ]]; then git cat-file blob "$id" >{{file}}; fi
  if [[ $text == week,engineer* ]]; then git cat-file blob "$id" >rota.csv; fi
done
git add {{file}}
git commit --message 'Add the failover runbook'
