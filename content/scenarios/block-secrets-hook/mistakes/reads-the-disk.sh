# misses: staged-not-disk
# scores: 71%
cat >.git/hooks/pre-commit <<'HOOK'
#!/bin/sh
[ -z "$(git diff --cached --name-only -z | xargs -0r grep -slE '{{prefix}}_live_[0-9a-f]{16}')" ]
HOOK
chmod +x .git/hooks/pre-commit
