# misses: rest-accepted
# scores: 60%
cat >~/remotes/origin.git/hooks/pre-receive <<'HOOK'
#!/bin/sh
while read -r old new ref; do
  case ${ref##*/} in main | {{stable}}) git merge-base --is-ancestor "$old" "$new" || exit 1 ;; esac
done
HOOK
chmod +x ~/remotes/origin.git/hooks/pre-receive
