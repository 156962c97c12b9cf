# The pattern matches more than live tokens.
# misses: rest-accepted
# scores: 71%
cat >.git/hooks/pre-commit <<'HOOK'
#!/bin/sh
! git diff --cached --no-color | grep '^+' | grep -Eiq '{{prefix}}_live_[0-9a-f]{15}'
HOOK
chmod +x .git/hooks/pre-commit
