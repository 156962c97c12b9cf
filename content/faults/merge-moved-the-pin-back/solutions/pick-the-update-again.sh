# Find the last deliberate update in the full history, and cherry-pick it
update=$(git rev-list --full-history --no-merges -1 HEAD -- {{library_path}})
git show "$update"
git -C {{library_path}} fetch
git cherry-pick "$update"
{{land}}
