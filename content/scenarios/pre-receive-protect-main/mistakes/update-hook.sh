# misses: refused-whole
# scores: 80%
# It refuses one ref, and the rest of the push goes through.
cat >~/remotes/origin.git/hooks/update <<'HOOK'
#!/bin/sh
case $1 in refs/heads/main | refs/heads/{{stable}}) git merge-base --is-ancestor "$2" "$3" ;; esac
HOOK
chmod +x ~/remotes/origin.git/hooks/update
