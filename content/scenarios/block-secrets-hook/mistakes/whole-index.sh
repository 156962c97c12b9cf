# misses: commits-possible
# scores: 0%
# The old token blocks every commit.
cat >.git/hooks/pre-commit <<'HOOK'
#!/bin/sh
! git grep --cached -Eq '{{prefix}}_live_[0-9a-f]{16}'
HOOK
chmod +x .git/hooks/pre-commit
