# misses: no-features
git switch {{line}}
git merge --no-edit -X theirs main
git push origin {{line}}
