# misses: tracking
# scores: 67%
# Catching up with a merge commit adds a commit that the old branch never had.
git fetch
git push origin origin/{{old}}:refs/heads/{{new}} :{{old}}
git branch --move {{new}}
git branch --set-upstream-to origin/{{new}}
git merge --no-ff --no-edit origin/{{new}}
