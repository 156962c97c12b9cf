# misses: rest-accepted
# scores: 60%
# The pattern also matches branches whose names only end that way.
mkdir -p ~/remotes/origin.git/hooks
cat >~/remotes/origin.git/hooks/pre-receive <<'HOOK'
#!/bin/sh
while read -r old new ref; do
  case $ref in
    refs/heads/main | refs/heads/*{{stable}}) git merge-base --is-ancestor "$old" "$new" || exit 1 ;;
  esac
done
HOOK
chmod +x ~/remotes/origin.git/hooks/pre-receive
