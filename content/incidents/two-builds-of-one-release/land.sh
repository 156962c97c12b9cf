~/builders/run build-1 {{last_tag}}
~/builders/run build-2 {{last_tag}}
