# Build the branch again from the newest copy of each commit that staging does not have
git log --format=%s origin/main..origin/staging >/tmp/staged
# A copy keeps its author date. Sort by that, and then by the commit date, newest first.
commits=$(git log --no-merges --format='%at %ct %h %s' origin/main..origin/{{feature_branch}} |
  grep -v -F -f /tmp/staged | sort -k 1,1n -k 2,2nr | awk '!seen[$1]++ { print $3 }')
git switch -c clean origin/main
git cherry-pick $commits
{{land}}
