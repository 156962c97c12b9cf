# misses: origin-untouched
# scores: 0%
git switch main
git branch --delete {{merged}} {{forwarded}} {{old}}
git push origin --delete {{merged}}
