# misses: rest-unchanged
{{repair}}
echo '{{trial}}' >> {{production_folder}}/{{settings_file}}
git commit -am 'Promote the rest of {{work}}'
{{land}}
