# misses: rest-accepted
# scores: 71%
# A removed line is in the patch too.
cat >.git/hooks/pre-commit <<'HOOK'
#!/bin/sh
! git diff --cached | grep -Eq '{{prefix}}_live_[0-9a-f]{16}'
HOOK
chmod +x .git/hooks/pre-commit
