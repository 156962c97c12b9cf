# misses: history-kept
git push origin main~1:refs/heads/older
