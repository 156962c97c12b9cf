# misses: rolled-back
git checkout {{bad_commit}}^ -- {{bad_file}}
git commit -m 'Roll {{bad_app}} back'
{{land}}
