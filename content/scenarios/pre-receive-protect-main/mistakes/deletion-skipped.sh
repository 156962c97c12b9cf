# misses: protected
# scores: 40%
cat >~/remotes/origin.git/hooks/pre-receive <<'HOOK'
#!/bin/sh
while read -r old new ref; do
  [ "$new" = 0000000000000000000000000000000000000000 ] && continue
  case $ref in refs/heads/main | refs/heads/{{stable}}) git merge-base --is-ancestor "$old" "$new" || exit 1 ;; esac
done
exit 0
HOOK
chmod +x ~/remotes/origin.git/hooks/pre-receive
