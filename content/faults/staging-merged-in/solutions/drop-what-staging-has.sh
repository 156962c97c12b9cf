# Rebase interactively, and drop each commit whose subject is also on staging
git switch {{feature_branch}}
git log --format=%s origin/main..origin/staging >/tmp/staged
drops=$(git log --format='%h %s' origin/main..HEAD | grep -F -f /tmp/staged | sed 's|^\([^ ]*\) .*|/^pick \1/d;|' | tr -d '\n')
GIT_SEQUENCE_EDITOR="sed -i '$drops'" git rebase -i origin/main || true
file=$(git diff --name-only --diff-filter=U)
{ git show "HEAD:$file" && git show "REBASE_HEAD:$file" | tail -n 1; } >"$file"
git add "$file"
git rebase --continue
{{land}}
