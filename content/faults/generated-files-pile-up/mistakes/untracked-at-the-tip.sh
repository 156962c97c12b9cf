# misses: index-gone
# scores: 20%
git rm -q '{{index_folder}}/*.idx'
echo '*.idx' >>.gitignore
git commit -q -am 'Stop tracking the search index'
git push origin main
