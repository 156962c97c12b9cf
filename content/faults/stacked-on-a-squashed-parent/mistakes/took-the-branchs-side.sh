# misses: own-commits
# The boundary is right, but the conflict is settled with the branch's old copy of the notes.
git switch {{feature_branch}}
git rebase -X theirs --onto origin/main {{boundary}}
git push --force-with-lease
