# misses: refused-whole
# scores: 80%
cat >~/remotes/origin.git/hooks/pre-receive <<'HOOK'
#!/bin/sh
read -r old new ref
case $ref in refs/heads/main | refs/heads/{{stable}}) git merge-base --is-ancestor "$old" "$new" ;; esac
HOOK
chmod +x ~/remotes/origin.git/hooks/pre-receive
