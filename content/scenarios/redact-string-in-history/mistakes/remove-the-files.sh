# misses: history-kept
# scores: 0%
echo '{{key}}==>{{placeholder}}' >~/rules.txt
git filter-repo --force --invert-paths --path settings.py --path docs/testing.md --replace-message ~/rules.txt
git push --force ~/remotes/origin.git main {{branch}} {{tag}}
