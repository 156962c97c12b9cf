# Find the merge that moved the submodule back, and record what main had before it
git -C {{library_path}} fetch --prune
# The newest change is in a merge, and undoes the update before it.
git log --first-parent -p -3 -- {{library_path}}
merge=$(git rev-list --first-parent --merges -1 HEAD -- {{library_path}})
git restore --staged --source="$merge^1" {{library_path}}
git submodule update
git commit -m 'Restore the opskit update that a merge undid'
{{land}}
