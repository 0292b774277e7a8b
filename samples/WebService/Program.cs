using WebService;

Service.Create(args).Run();
