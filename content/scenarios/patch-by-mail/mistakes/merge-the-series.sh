# misses: three-commits
# scores: 20%
git switch --create incoming v0.3
git am ~/mail/{{series}}.mbox
git switch main
git merge --no-edit incoming
git push
