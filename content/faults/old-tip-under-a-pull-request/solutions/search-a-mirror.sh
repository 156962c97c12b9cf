# Search a mirror of the server, put the old tip on a branch, and merge the present main into it
git clone --mirror "$(git remote get-url origin)" ~/mirror.git
# The newest state of main that a trial merge knew, and that main no longer has.
old=$(git -C ~/mirror.git log -1 --format=%H $(git -C ~/mirror.git for-each-ref --format='%(refname)^1' 'refs/pull/*/merge') --not main)
git -C ~/mirror.git branch rescue "$old"
git fetch ~/mirror.git rescue:rescue
git switch rescue
git merge --no-edit main
{{land}}
