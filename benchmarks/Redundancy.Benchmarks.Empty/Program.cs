// The baseline of the startup benchmark: what .NET itself takes to start and to stop.
return 0;
