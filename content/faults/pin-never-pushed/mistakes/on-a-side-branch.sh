# misses: lasting
# scores: 60%
git -C {{library_path}} push origin HEAD:refs/heads/pinned
