# misses: file-restored
git restore --staged --worktree {{file}}
chmod +x {{file}}
