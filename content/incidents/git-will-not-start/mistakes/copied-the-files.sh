# misses: branch-pushed
# scores: 0%
# Gives the folder a new .git, and commits what is on disk.
git clone --no-checkout {{url}} ../fresh
rm -rf .git
mv ../fresh/.git .git
git reset
git switch --create {{branch}}
git add --all
git commit -m 'Recover my work'
git push origin {{branch}}
