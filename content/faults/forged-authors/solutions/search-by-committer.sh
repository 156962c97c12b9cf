# Search every branch for the same committer, and revert those commits
first=$(git blame -l -s {{workflow}} | grep {{host}} | cut -c 1-40)
# The author is a colleague, but the committer's address is not theirs.
git show --no-patch --format=fuller "$first"
address=$(git log -1 --format=%ce "$first")
git log --remotes --source --oneline --committer="$address"
git revert --no-edit $(git rev-list --committer="$address" main)
mkdir -p "$(dirname {{record}})"
git log --remotes --format='%H %s' --committer="$address" >{{record}}
git add {{record}}
git commit -m 'Record the forged commits'
# One of them is not on main.
other=$(git rev-list --committer="$address" --remotes --not main)
branch=$(git branch -r --contains "$other" --format='%(refname:lstrip=3)')
git switch "$branch"
git revert --no-edit "$other"
git switch main
{{land}}
