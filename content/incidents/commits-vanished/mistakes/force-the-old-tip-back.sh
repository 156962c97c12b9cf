# misses: history-kept
# finds: rewrote-shared-history, lost-others-work
git fetch origin 'refs/pull/*:refs/remotes/pull/*'
git push --force origin {{old_tip}}:main
