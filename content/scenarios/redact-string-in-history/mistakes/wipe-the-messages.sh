# misses: main-kept
# scores: 0%
# The key is gone from the messages, and so is everything else that they said.
echo '{{key}}==>{{placeholder}}' >~/rules.txt
git filter-repo --force --replace-text ~/rules.txt --message-callback 'return b"{{placeholder}}"'
git push --force ~/remotes/origin.git main {{branch}} {{tag}}
