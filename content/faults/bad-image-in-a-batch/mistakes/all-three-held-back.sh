# misses: only-that-image
# scores: 50%
git revert --no-commit {{bad_commit}}
echo '{{new_versions}}' | cut -d ' ' -f 1,3 >> {{skip_list}}
git commit -am 'Roll back the promotion'
{{land}}
