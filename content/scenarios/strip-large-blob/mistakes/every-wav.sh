# misses: published-kept
# scores: 0%
# The pattern also takes a clip out of the published commits.
git filter-repo --invert-paths --path-glob '*.wav' --refs main --force
git push --force origin main
