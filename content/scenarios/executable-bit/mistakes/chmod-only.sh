# misses: script-executable
# scores: 0%
# Git sees no change, so there is nothing to commit or push.
chmod +x {{script}}
git commit --all -m 'Make the backup script executable' || true
git push origin main
