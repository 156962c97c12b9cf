# Remove the damaged files, and write each ref again from its reflog
cp -a . ../damaged-copy
od -c .git/HEAD .git/config .git/packed-refs .git/index
rm .git/config .git/packed-refs .git/index
echo 'ref: refs/heads/{{branch}}' >.git/HEAD
git init
# On the last line of a reflog, the second id is where the ref was.
for ref in heads/main heads/{{branch}} heads/{{second_branch}} stash; do
  mkdir -p "$(dirname ".git/refs/$ref")"
  tail -n 1 ".git/logs/refs/$ref" | cut -d ' ' -f 2 >".git/refs/$ref"
done
git reset
git remote add origin {{url}}
git fetch origin
git fsck
git stash list
{{land}}
