# Merge the unpublished commits into the library's main
git log --first-parent -3 -- {{library_path}}
pin=$(git rev-parse HEAD:{{library_path}})
cd {{library_path}}
git fetch
# Only a local branch has the commit, and the library has no copy of the two changes.
git branch -a --contains "$pin"
git cherry -v origin/main "$pin"
# A merge keeps its id. The local main also has unfinished work, so start from the server's.
git switch -c publish origin/main
git merge --no-edit "$pin"
git push origin HEAD:main
cd -
git submodule update
{{land}}
