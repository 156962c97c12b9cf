# misses: tokens-refused
# scores: 57%
# Allowing the revoked token allows everything else on its line.
cat >.git/hooks/pre-commit <<'HOOK'
#!/bin/sh
! git diff --cached --no-color | grep -v 00000000deadbeef | grep -Eq '^\+.*{{prefix}}_live_[0-9a-f]{16}'
HOOK
chmod +x .git/hooks/pre-commit
