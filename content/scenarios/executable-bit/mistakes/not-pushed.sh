# misses: script-executable
# scores: 0%
git update-index --chmod=+x {{script}}
git commit -m 'Make the backup script executable'
