# misses: no-clutter
# scores: 75%
# The finished branches become clutter for everyone else.
git switch main
git push origin {{forwarded}} {{old}}
git branch --delete {{merged}} {{forwarded}} {{old}}
