# misses: tokens-refused
# scores: 57%
# In a large file grep stops at the match, Git dies of a broken pipe, and pipefail turns that into "no match".
cat >.git/hooks/pre-commit <<'HOOK'
#!/usr/bin/env bash
set -o pipefail
status=0
while IFS= read -r -d '' path; do
  if git cat-file blob ":0:$path" | grep -Eq '{{prefix}}_live_[0-9a-f]{16}'; then
    echo "The staged version of $path has a live token." >&2
    status=1
  fi
done < <(git diff --cached --name-only --diff-filter=d -z)
exit "$status"
HOOK
chmod +x .git/hooks/pre-commit
