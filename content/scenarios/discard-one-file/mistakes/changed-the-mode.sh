# misses: file-restored
# scores: 50%
git restore --staged --worktree {{file}}
chmod +x {{file}}
