# misses: three-commits
# scores: 20%
git apply --3way ~/mail/{{series}}.mbox
git commit -m 'Add digits'
git push
