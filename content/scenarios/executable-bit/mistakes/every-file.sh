# misses: nothing-else
# scores: 50%
git config core.fileMode true
git commit --all -m 'Make the backup script executable'
git push origin main
