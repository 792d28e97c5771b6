val cell : 'a list ref = ref []
