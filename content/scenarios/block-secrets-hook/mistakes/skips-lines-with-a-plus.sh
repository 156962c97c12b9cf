# Skipping the patch's "+++" headers also skips lines that begin with a plus.
# misses: tokens-refused
# scores: 57%
cat >.git/hooks/pre-commit <<'HOOK'
#!/bin/sh
! git diff --cached --no-color | grep '^+[^+]' | grep -Eq '{{prefix}}_live_[0-9a-f]{16}'
HOOK
chmod +x .git/hooks/pre-commit
