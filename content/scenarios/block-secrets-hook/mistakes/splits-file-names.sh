# misses: tokens-refused
# scores: 57%
cat >.git/hooks/pre-commit <<'HOOK'
#!/bin/sh
for path in $(git diff --cached --name-only); do
  if git show ":$path" | grep -Eq '{{prefix}}_live_[0-9a-f]{16}'; then exit 1; fi
done
HOOK
chmod +x .git/hooks/pre-commit
