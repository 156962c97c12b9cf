# misses: rolled-back
git checkout {{culprit}}^ -- {{bad_file}}
git commit -m 'Roll {{bad_app}} back'
{{land}}
