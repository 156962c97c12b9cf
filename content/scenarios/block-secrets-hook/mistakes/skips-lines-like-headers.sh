# misses: tokens-refused
# scores: 57%
# In a patch, an added line that begins with "++" looks like a header.
cat >.git/hooks/pre-commit <<'HOOK'
#!/bin/sh
! git diff --cached --no-color | grep '^+' | grep -v '^+++' | grep -Eq '{{prefix}}_live_[0-9a-f]{16}'
HOOK
chmod +x .git/hooks/pre-commit
